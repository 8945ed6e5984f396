/** Packages and other objects that organise a system. */
@NullMarked
package dev.abapformats.toolkit.types.system;

import org.jspecify.annotations.NullMarked;
