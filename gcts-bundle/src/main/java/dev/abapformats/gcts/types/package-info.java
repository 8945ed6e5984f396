/** How gCTS stores each mapped type around the shared table mappings: its sources, and the rows it derives. */
@NullMarked
package dev.abapformats.gcts.types;

import org.jspecify.annotations.NullMarked;
