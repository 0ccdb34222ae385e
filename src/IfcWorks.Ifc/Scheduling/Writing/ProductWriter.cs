using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Relations;

namespace IfcWorks.Ifc.Scheduling.Writing;

/// <summary>Ties tasks to the elements that they build, and unties them.</summary>
internal sealed class ProductWriter(IfcEditor editor)
{
    public void Write(long number, WorkTask task, IReadOnlyList<GlobalId> before)
    {
        if (!ReferenceEquals(before, task.Products) && (before.Count > 0 || task.Products.Count > 0)) Update(number, task, before);
    }

    private void Update(long number, WorkTask task, IReadOnlyList<GlobalId> before)
    {
        foreach (long product in before.Except(task.Products).Select(editor.NumberOfProduct))
        {
            editor.Relations.Untie(RelationKind.ToProduct, product, number);
            editor.Relations.Untie(RelationKind.ToProcess, number, product);
        }

        var added = task.Products.Except(before).Select(editor.NumberOfProduct).ToList();
        foreach (long product in added) editor.Relations.Tie(RelationKind.ToProduct, product, number);
        if (added.Count(product => product < 0) is > 0 and int missing)
        {
            editor.Findings.Add(Finding.Warning(
                "unknown-element", $"task {task}", $"the file lacks {Wording.Count(missing, "element")} that it is tied to"));
        }
    }
}
