#pragma once

/* What pdftotext reads, with single spaces between words. Freed at the end of the test. A copy of
 * the file goes to the folder that PLENUM_SCREENSHOTS names, if that is set. */
const char *pdf_text(const char *path);
