#include <node_api.h>

const void *tree_sitter_fullbasic(void);

// The tag by which the `tree-sitter` package recognises a language.
static const napi_type_tag LANGUAGE_TAG = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

NAPI_MODULE_INIT() {
  napi_value language;
  napi_create_external(env, (void *)tree_sitter_fullbasic(), NULL, NULL, &language);
  napi_type_tag_object(env, language, &LANGUAGE_TAG);
  napi_set_named_property(env, exports, "language", language);
  return exports;
}
