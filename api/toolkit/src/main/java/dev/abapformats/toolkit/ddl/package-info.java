/** Dictionary DDL, the language in which ABAP Development Tools show tables and structures. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.toolkit.ddl;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
