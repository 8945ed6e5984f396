/** How gCTS stores enhancements. */
@NullMarked
package dev.abapformats.gcts.types.enhancement;

import org.jspecify.annotations.NullMarked;
