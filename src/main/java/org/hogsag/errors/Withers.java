package org.hogsag.errors;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has RecordBuilder write the withers of a record {@code R}, which gets them by implementing {@code
 * RBuilder.With}: {@code withX(value)} for each component, and {@code with(r -> r.x(1).y(2))} for
 * several at once. Each copy passes the record's own checks.
 */
@RecordBuilder.Template(
    options = @RecordBuilder.Options(addStaticBuilder = false, enableGetters = false))
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Withers {}
