package org.radiation.testkit;

import org.radiation.api.Fitter;

class SlopeFitterTest extends FitterContract {
    @Override
    protected Fitter fitter() {
        return new SlopeFitter();
    }
}
