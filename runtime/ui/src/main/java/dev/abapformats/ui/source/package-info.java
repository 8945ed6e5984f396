/** Choosing a source and a format. */
@NullMarked
package dev.abapformats.ui.source;

import org.jspecify.annotations.NullMarked;
