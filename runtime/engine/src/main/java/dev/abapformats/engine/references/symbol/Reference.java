package dev.abapformats.engine.references.symbol;

/**
 * One occurrence of a global name in an object. The text at its place is the symbol's name, in any case. One place may
 * have two references: the {@code OF z_root} of an EML statement names an entity and its behavior.
 */
public record Reference(Symbol symbol, Role role, Place place) {}
