/** Turns the declared tables of a plain type into its mapping and its properties. */
@NullMarked
package dev.abapformats.toolkit.types.plain;

import org.jspecify.annotations.NullMarked;
