import type { Problem } from '../../diagnostic';
import type { RuleClass } from '../../dialect';

const ofClass = (ruleClass: RuleClass) => (code: string, en: string, ja: string): Problem => ({ code, ruleClass, message: { en, ja } });

export const invalid = ofClass('invalid');
export const suspicious = ofClass('suspicious');
export const beyondJis = ofClass('beyond-jis');
export const jisLayout = ofClass('jis-layout');
export const minimalHabit = ofClass('minimal-habit');
export const beyondMinimal = ofClass('beyond-minimal');
