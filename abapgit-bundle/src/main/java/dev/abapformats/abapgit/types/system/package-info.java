/** Packages and other objects that organise a system. */
@NullMarked
package dev.abapformats.abapgit.types.system;

import org.jspecify.annotations.NullMarked;
