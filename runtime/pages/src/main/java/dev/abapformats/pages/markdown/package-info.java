/** Writes a report as Markdown of a bounded size. */
@NullMarked
package dev.abapformats.pages.markdown;

import org.jspecify.annotations.NullMarked;
