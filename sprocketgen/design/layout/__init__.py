"""Chain layouts: any number of wheels, with idlers and several driven shafts."""
