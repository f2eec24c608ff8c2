"""What a study is given: its settings and its workload."""
