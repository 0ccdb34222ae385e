namespace IfcWorks.Resources;

/// <summary>Amounts by period: what is done, and what remains on the early and on the late dates.</summary>
internal sealed class Spread(PeriodScale scale)
{
    private readonly Dictionary<int, decimal> actual = [], early = [], late = [];

    /// <summary>From the first period that has anything to the last.</summary>
    public IEnumerable<int> Periods => actual.Keys.Concat(early.Keys).Concat(late.Keys).ToList() is { Count: > 0 } all
        ? Enumerable.Range(all.Min(), all.Max() - all.Min() + 1)
        : [];

    public decimal Actual(int period) => actual.GetValueOrDefault(period);

    /// <summary>What is done included, as in <see cref="Late"/>.</summary>
    public decimal Early(int period) => Actual(period) + early.GetValueOrDefault(period);

    public decimal Late(int period) => Actual(period) + late.GetValueOrDefault(period);

    public void AddActual(Stretch stretch) => stretch.AddTo(actual, scale);

    public void AddRemaining(IEnumerable<Stretch> stretches, bool isLate)
    {
        foreach (var stretch in stretches) stretch.AddTo(isLate ? late : early, scale);
    }
}
