/** Asks a system for the documents of a package, an object or a transport request. */
@NullMarked
package dev.abapformats.adt.pull;

import org.jspecify.annotations.NullMarked;
