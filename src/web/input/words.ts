import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** A refusal, put as a question. */
export const questionWords = catalogue(en.questionWords, ru.questionWords);
export const formWords = catalogue(en.formWords, ru.formWords);
/** The data of a calculator: its grid, file or model. */
export const gridWords = catalogue(en.gridWords, ru.gridWords);
/** The screen between a drop and its result. */
export const previewWords = catalogue(en.previewWords, ru.previewWords);
/** Refusals that the commands settle with a flag, put as the questions that the workbench's buttons and menus answer. */
export const noticeQuestions = catalogue(en.noticeQuestions, ru.noticeQuestions);
