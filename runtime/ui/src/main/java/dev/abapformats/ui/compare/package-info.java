/** A comparison in Eclipse's compare editor. */
@NullMarked
package dev.abapformats.ui.compare;

import org.jspecify.annotations.NullMarked;
