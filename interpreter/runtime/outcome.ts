import type { ExceptionReport } from './report';

export type Outcome = { readonly kind: 'ended' } | { readonly kind: 'exception'; readonly report: ExceptionReport };
