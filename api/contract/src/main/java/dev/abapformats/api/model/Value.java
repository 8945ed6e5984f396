package dev.abapformats.api.model;

/** A node of an immutable tree. Properties, translations and remainders are all made of these. */
public sealed interface Value permits Text, Decimal, Flag, Bytes, Struct, ValueList, NullValue {

    /** This value as a person would read it in a message: a scalar without quotes, a tree in braces. */
    @Override
    String toString();
}
