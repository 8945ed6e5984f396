/** The format-neutral model: immutable objects, their property trees, and what a format keeps beside them. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
