/** Fills the templates of the HTML page. */
@NullMarked
package dev.abapformats.pages.html;

import org.jspecify.annotations.NullMarked;
