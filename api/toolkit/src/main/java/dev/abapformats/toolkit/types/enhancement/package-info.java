/** Enhancements. */
@NullMarked
package dev.abapformats.toolkit.types.enhancement;

import org.jspecify.annotations.NullMarked;
