package dev.abapformats.itests;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks tests that take too long for every build. They run with {@code -Dlong=true}, which CI passes. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = LongRun.PROPERTY, matches = "true", disabledReason = "It runs with -Dlong=true")
public @interface LongRun {
    String PROPERTY = "long";
}
