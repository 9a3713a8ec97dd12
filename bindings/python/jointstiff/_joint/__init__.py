# SPDX-License-Identifier: MIT
"""The methods of `Joint`, by topic."""
