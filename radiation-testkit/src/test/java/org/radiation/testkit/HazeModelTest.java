package org.radiation.testkit;

import org.radiation.api.Model;

class HazeModelTest extends ModelContract {
    @Override
    protected Model model() {
        return new HazeModel();
    }
}
