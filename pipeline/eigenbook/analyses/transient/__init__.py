"""What time histories and spectra share: functions of time, the steps, and the modal equations."""
