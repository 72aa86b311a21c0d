packages:
  - packages/*
  - apps/*

allowBuilds:
  esbuild: true
  node: true

permissions:
  '@tanstack/react-table':
    skills: false
  tsdown:
    skills: false
