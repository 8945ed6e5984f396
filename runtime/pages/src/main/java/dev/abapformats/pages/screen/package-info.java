/** Draws a screen from the lines and columns of its fields. */
@NullMarked
package dev.abapformats.pages.screen;

import org.jspecify.annotations.NullMarked;
