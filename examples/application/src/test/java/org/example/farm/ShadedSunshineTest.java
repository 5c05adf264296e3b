package org.example.farm;

import org.radiation.api.Model;
import org.radiation.testkit.ModelContract;

class ShadedSunshineTest extends ModelContract {
    @Override
    protected Model model() {
        return new ShadedSunshine(month -> month / 12.0);
    }

    @Override
    protected boolean isService() {
        return false;
    }
}
