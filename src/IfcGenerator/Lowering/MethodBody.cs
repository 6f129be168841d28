using IfcGenerator.Typing;

namespace IfcGenerator.Lowering;

/// <summary>The statements of a method as they are written, and which locals in scope already hold a reading.</summary>
internal sealed class MethodBody(MethodNames names)
{
    /// <summary>Those of outer blocks come first.</summary>
    private readonly List<Reading> _readings = [];

    private int _depth;

    public StatementList Statements { get; private set; } = new();

    public void Line(string text) => Statements.Line(text);

    public void Open(string? header)
    {
        Statements.Open(header);
        _depth++;
    }

    public void Close(int blocks = 1)
    {
        for (int closed = 0; closed < blocks; closed++)
        {
            Statements.Close();
            LeaveBlock();
        }
    }

    /// <summary>Sets aside the statements that an expression needs, for a block that the caller is yet to open.</summary>
    public Captured Capture(Func<Code> lower)
    {
        StatementList outer = Statements;
        var captured = new StatementList();
        Statements = captured;
        _depth++;
        Code result = lower();
        List<Reading> readings = _readings.FindAll(reading => reading.Depth == _depth);
        LeaveBlock();
        Statements = outer;
        return new Captured(captured, readings, result);
    }

    /// <summary>Puts what was set aside into the current block.</summary>
    public void Add(Captured captured)
    {
        Statements.Add(captured.Statements);
        _readings.AddRange(captured.Readings.Select(reading => reading with { Depth = _depth }));
    }

    /// <summary>Declares a local with a value, and gives the local.</summary>
    public Code Declare(string wantedName, Code value)
    {
        string name = names.Fresh(wantedName);
        Line($"{Code.NameOf(value.Type)} {name} = {value.Text};");
        return Code.Atom(name, value.Type);
    }

    /// <summary>The same, but as a type that the value converts to.</summary>
    public Code Declare(string wantedName, Code value, Representation type) =>
        Declare(wantedName, value.As(type) with { Type = type });

    /// <summary>The local in scope that has what some code would give.</summary>
    public Code? Recall(string text) => _readings.Find(reading => reading.Text == text)?.Local;

    /// <summary>Notes a local for the rest of its block or, if it read a variable that changes, of its statement.</summary>
    public void Remember(string text, Code local, bool isLasting) =>
        _readings.Add(new Reading(text, local, _depth, isLasting));

    /// <summary>To be called where a variable may have changed.</summary>
    public void StartStatement() => _readings.RemoveAll(reading => !reading.IsLasting);

    private void LeaveBlock()
    {
        _readings.RemoveAll(reading => reading.Depth == _depth);
        _depth--;
    }
}

/// <summary>A local that holds what some code gave, in a block at some depth.</summary>
internal sealed record Reading(string Text, Code Local, int Depth, bool IsLasting);

/// <summary>The statements that an expression needs, the locals that they leave, and the code for its value.</summary>
internal sealed record Captured(StatementList Statements, IReadOnlyList<Reading> Readings, Code Result);
