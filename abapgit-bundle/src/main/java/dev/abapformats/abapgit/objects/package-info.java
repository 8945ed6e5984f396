/** From an object's files to the model, and back. */
@NullMarked
package dev.abapformats.abapgit.objects;

import org.jspecify.annotations.NullMarked;
