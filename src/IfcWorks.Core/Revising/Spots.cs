namespace IfcWorks.Revising;

/// <summary>Numbers points so that those within a tolerance share a number, and can be compared by hashing.</summary>
internal sealed class Spots(double tolerance)
{
    private const int TolerancesToACell = 8;

    // The first point met of each spot. They lie a tolerance apart, so a cell has few.
    private readonly Dictionary<(long, long, long), List<(Vector Point, int Number)>> cells = [];
    private int count;

    public int NumberOf(Vector point)
    {
        var reach = new Vector(tolerance, tolerance, tolerance);
        var (low, high) = (CellOf(point - reach), CellOf(point + reach));
        var (nearest, distance) = (-1, tolerance);
        for (long x = low.X; x <= high.X; x++)
        {
            for (long y = low.Y; y <= high.Y; y++)
            {
                for (long z = low.Z; z <= high.Z; z++) Search((x, y, z));
            }
        }

        if (nearest >= 0) return nearest;
        var home = CellOf(point);
        (cells.TryGetValue(home, out var list) ? list : cells[home] = new(1)).Add((point, count));
        return count++;

        void Search((long, long, long) cell)
        {
            if (!cells.TryGetValue(cell, out var known)) return;
            foreach (var (other, number) in known)
            {
                if ((other - point).Length is var gap && gap <= distance) (nearest, distance) = (number, gap);
            }
        }
    }

    private (long X, long Y, long Z) CellOf(Vector point) => (Step(point.X), Step(point.Y), Step(point.Z));

    private long Step(double coordinate) => (long)Math.Round(Math.Clamp(coordinate / (TolerancesToACell * tolerance), -1e15, 1e15));
}
