/** Tables and structures: the DDL text and the settings file. */
@NullMarked
package dev.abapformats.aff.table;

import org.jspecify.annotations.NullMarked;
