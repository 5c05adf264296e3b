package org.radiation.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Marks tests that run the packaged product. They may take an {@link Installation}, which all of them share. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The commands are for a POSIX shell")
@ExtendWith(EndToEnd.SharedInstallation.class)
@interface EndToEnd {
    /** Unpacks on first use. JUnit closes what is in its root store when the run ends. */
    final class SharedInstallation extends TypeBasedParameterResolver<Installation> {
        @Override
        public Installation resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Installation.class, any -> unpack(), Installation.class);
        }

        private static Installation unpack() {
            try {
                return Installation.unpack();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
