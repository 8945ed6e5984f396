/** Opens a tree as a repository, and reads the versions of its objects. */
@NullMarked
package dev.abapformats.engine.repository;

import org.jspecify.annotations.NullMarked;
