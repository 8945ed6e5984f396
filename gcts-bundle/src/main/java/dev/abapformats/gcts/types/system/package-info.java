/** Packages and other objects that organise a system. */
@NullMarked
package dev.abapformats.gcts.types.system;

import org.jspecify.annotations.NullMarked;
