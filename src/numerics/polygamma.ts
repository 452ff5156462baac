import firstDerivative from '@stdlib/math-base-special-digamma';
import secondDerivative from '@stdlib/math-base-special-trigamma';

/** The first derivative of ln Γ(x). */
export const digamma: (x: number) => number = firstDerivative;

/** The second derivative of ln Γ(x). */
export const trigamma: (x: number) => number = secondDerivative;
