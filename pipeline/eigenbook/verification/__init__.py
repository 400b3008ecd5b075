"""Printed numbers against computed ones: verdicts and hints."""
