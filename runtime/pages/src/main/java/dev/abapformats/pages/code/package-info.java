/** Lays out source text: highlighted, side by side, with the changed words marked. */
@NullMarked
package dev.abapformats.pages.code;

import org.jspecify.annotations.NullMarked;
