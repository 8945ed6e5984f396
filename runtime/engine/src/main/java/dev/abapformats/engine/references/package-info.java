/** What the objects of a repository use, found on the model, so that it holds for every format. */
@NullMarked
package dev.abapformats.engine.references;

import org.jspecify.annotations.NullMarked;
