"""Triangle meshes, made without the solid kernel."""
