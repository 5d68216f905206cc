/* The names of what a project keeps in its top folder. */

export const README = /^readme(?:\.\w+)?$/i;
export const LICENCE = /^(?:licen[cs]e|copying|copyright)(?:\.\w+)?$/i;
