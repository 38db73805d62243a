//! The root for those parts of musl that Zig has rewritten and that need no system.

const std = @import("std");

pub const panic = std.debug.no_panic;

/// The OS/2 layer has its own, or they take an 80-bit `long double`.
const left_out = [_][]const u8{
    "atanl",  "copysignl", "frexpl",  "hypotl",   "lrint",     "lrintf",    "modfl",
    "nanl",   "rand",      "rint",    "rintf",    "srand",     "strtok",    "strtoimax",
    "strtol", "strtoll",   "strtoul", "strtoull", "strtoumax",
};

pub inline fn symbol(comptime function: *const anyopaque, comptime name: []const u8) void {
    @setEvalBranchQuota(100_000);
    inline for (left_out) |each| if (comptime std.mem.eql(u8, each, name)) return;
    @export(function, .{ .name = name, .linkage = .weak });
}

comptime {
    _ = @import("c/inttypes.zig");
    _ = @import("c/math.zig");
    _ = @import("c/stdlib.zig");
    _ = @import("c/string.zig");
    _ = @import("c/strings.zig");
    _ = @import("c/wchar.zig");
}
