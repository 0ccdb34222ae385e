namespace IfcWorks.Linking;

/// <summary>One rule, and what it finds in one run.</summary>
/// <param name="label">What messages call it.</param>
internal sealed class RuleRun(LinkRule rule, string label, List<Finding> findings)
{
    public LinkRule Rule => rule;

    public string Label => label;

    public List<GlobalId> Elements { get; set; } = [];

    public List<Target> Targets { get; } = [];

    /// <summary>Summed over its tasks or items.</summary>
    public Quantity? Quantity { get; set; }

    public int Lacking { get; set; }

    /// <summary>Whether it is meant to find elements.</summary>
    public bool Selects => rule.Query.Length > 0 || rule.CodeProperty is not null;

    public void Warn(string code, string message)
    {
        var finding = Finding.Warning(code, label, message);
        if (findings is not [.., var last] || last != finding) findings.Add(finding);
    }

    /// <summary>A new rule's fault stops the run. A saved one's is a warning, since the model or the programme may have moved on.</summary>
    public void Refuse(string code, string cause, string? advice)
    {
        if (rule.Place is not null) throw new InputException($"{label}: {cause}", advice);
        Warn(code, cause);
    }

    /// <summary>Null if the work fails and the rule is a saved one.</summary>
    public T? Try<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (InputException fault)
        {
            Refuse("rule-failed", fault.Message, fault.Advice);
            return null;
        }
    }
}
