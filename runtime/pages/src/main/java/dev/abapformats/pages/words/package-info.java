/** Says the model's paths and values in the words of an ABAP developer. */
@NullMarked
package dev.abapformats.pages.words;

import org.jspecify.annotations.NullMarked;
