/** Most critical first. */
export const COMPONENT_ROLES = ['main', 'supporting', 'auxiliary'] as const;

/** A main component's stop costs output or safety at once; a supporting one's lowers output or forces switching. */
export type ComponentRole = (typeof COMPONENT_ROLES)[number];
