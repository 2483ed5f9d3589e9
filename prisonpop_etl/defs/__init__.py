"""The asset graph, by subject, with its job, schedules and sensors."""
