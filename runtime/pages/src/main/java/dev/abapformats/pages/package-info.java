/** Writes reports as HTML and Markdown. */
@NullMarked
package dev.abapformats.pages;

import org.jspecify.annotations.NullMarked;
