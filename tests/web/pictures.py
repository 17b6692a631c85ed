"""Invented camera pictures."""

import struct
import zlib

import numpy as np
import segno


def png(grey):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    height, width = grey.shape
    rows = np.pad(grey.astype(np.uint8), ((0, 0), (1, 0))).tobytes()
    head = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", head) + chunk(b"IDAT", zlib.compress(rows, 1)) + chunk(b"IEND", b"")


def as_file(grey):
    return {"name": "照片.png", "mimeType": "image/png", "buffer": png(grey)}


def modules(content, **options):
    return np.array(segno.make(content, micro=False, **options).matrix, dtype=bool)


def photographed(dark, *, side=400, fill=0.55, turn=0, tilt=(0, 0), seed=0):
    """Seen from three widths away, turned and tilted by these degrees, blurred, half in shadow, and grainy."""
    turn, (pitch, yaw) = np.radians(turn), np.radians(tilt)
    about_z = np.array([[np.cos(turn), -np.sin(turn), 0], [np.sin(turn), np.cos(turn), 0], [0, 0, 1]])
    about_x = np.array([[1, 0, 0], [0, np.cos(pitch), -np.sin(pitch)], [0, np.sin(pitch), np.cos(pitch)]])
    about_y = np.array([[np.cos(yaw), 0, np.sin(yaw)], [0, 1, 0], [-np.sin(yaw), 0, np.cos(yaw)]])
    to_camera = np.column_stack([(about_x @ about_y @ about_z)[:, :2], [0, 0, 3]])

    y, x = (np.mgrid[: side + 2, : side + 2] / side - 0.5) / (3 * fill)
    across, down, weight = np.tensordot(np.linalg.inv(to_camera), [x, y, np.ones_like(x)], 1)
    column, row = (np.floor((each / weight + 0.5) * len(dark)).astype(int) for each in (across, down))
    ink = np.pad(dark, 1)[np.clip(row + 1, 0, len(dark) + 1), np.clip(column + 1, 0, len(dark) + 1)]
    blurred = sum(ink[dy : dy + side, dx : dx + side].astype(float) for dy in range(3) for dx in range(3)) / 9
    lit = (225 - 170 * blurred) * np.linspace(0.5, 1, side)
    return np.clip(lit + np.random.default_rng(seed).normal(0, 5, lit.shape), 0, 255)
