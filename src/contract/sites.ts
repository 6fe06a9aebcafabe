/** Every clinic has this site from the start. Its address is the clinic's, and whatever names no site is there. */
export const FIRST_SITE = 'main';
